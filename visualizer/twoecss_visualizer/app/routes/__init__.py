"""Every blueprint here is served under /api. An InputError in a route reaches the page as its message."""

from twoecss_visualizer.app.routes import chart, debug, editor, exports, films, jobs, lenses, optimum

BLUEPRINTS = [
    films.routes,
    lenses.routes,
    chart.routes,
    optimum.routes,
    jobs.routes,
    debug.routes,
    editor.routes,
    exports.routes,
]
