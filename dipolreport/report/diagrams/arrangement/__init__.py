"""The arrangement of an antenna as a technical drawing.

`scene` holds what is drawn, `views` chooses from where it is seen, `layout` fits the views onto
the canvas, and the other modules draw in them.
"""

from .drawing import arrangement
from .scene import currents_of, is_thinned

__all__ = ["arrangement", "currents_of", "is_thinned"]
