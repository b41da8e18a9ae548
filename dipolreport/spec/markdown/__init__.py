"""The dialect of Markdown in a spec: rules for markdown-it. Only specs with text load it."""
