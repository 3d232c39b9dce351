"""Where a project's items stand on its lot: a plan drawn from typed figures, and a picture of the survey."""
