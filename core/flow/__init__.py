"""One maximum flow, arc by arc. A plane network's comes from Borradaile and Klein's algorithm."""
