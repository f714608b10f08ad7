// Check handles run in the prepare phase.
uv.check = uv.prepare;
