"""The MkDocs plugin: it runs the pages, gates the build and writes the generated pages."""
