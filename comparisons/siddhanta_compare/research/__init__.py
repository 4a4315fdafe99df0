"""The research report: measuring, wording, and writing it as a page or as files for a paper."""
