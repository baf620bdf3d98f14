"""Text out of the files that people hand over: archives, workbooks, documents and web pages."""
