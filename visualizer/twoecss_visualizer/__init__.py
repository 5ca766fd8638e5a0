"""The twoecss app, its exports and its command line. Nothing here is a public Python API."""
