"""From a field to its key figures: cuts, the sphere, impedances and requirements."""
