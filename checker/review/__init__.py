"""The review loop around an audit: waivers, comparing two submissions, and suggesting changes."""
