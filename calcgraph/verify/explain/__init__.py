"""`calcgraph explain`: what a value rests on, and how it answers to the inputs."""
