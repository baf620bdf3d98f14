"""Drawing a free body in practice: when it is asked for, its figure, and arrows chosen by keys."""
