"""The web page: HTML from templates, with scripts for the form, the graph and verification."""
