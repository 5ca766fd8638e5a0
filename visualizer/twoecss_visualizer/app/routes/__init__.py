"""Every blueprint here is served under /api. An InputError in a route reaches the page as its message."""

from twoecss_visualizer.app.routes import chart, debug, editor, exports, films, jobs

BLUEPRINTS = [
    films.routes,
    chart.routes,
    jobs.routes,
    debug.routes,
    editor.routes,
    exports.routes,
]
