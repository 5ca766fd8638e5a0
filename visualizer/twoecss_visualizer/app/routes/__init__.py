"""Every blueprint here is served under /api. An InputError in a route reaches the page as its message."""

from twoecss_visualizer.app.routes import chart, films, jobs, optimum

BLUEPRINTS = [
    films.routes,
    chart.routes,
    optimum.routes,
    jobs.routes,
]
