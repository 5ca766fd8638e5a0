"""The Dash page, the JSON routes that feed it, and the server that runs both."""
