"""The words around a student's mathematics, brought to one spelling."""
