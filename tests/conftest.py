from twoecss_visualizer.app.worker import collect_rarely

collect_rarely()
