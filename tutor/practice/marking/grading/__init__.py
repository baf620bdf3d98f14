"""Each student's working, judged against their own variant and turned into points."""
