"""Tools for students and scholars: analysis, generation, checking and export."""
