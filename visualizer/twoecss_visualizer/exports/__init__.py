"""A run as files for slides, papers and course pages. Pictures are drawn from scenes, as the screen is."""
