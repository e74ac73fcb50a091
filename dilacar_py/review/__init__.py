"""The review page: its Python, HTML, style and script."""
