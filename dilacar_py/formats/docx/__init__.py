"""Word documents: reading one, writing it back in Latin script, and making a new one."""
