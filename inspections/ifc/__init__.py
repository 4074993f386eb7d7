"""Read and write IFC. Nothing here imports Django, and native kernels run only in a child.

`source` makes a working copy and `step` reads its records. `products` breaks elements into placed
items, `engines` chooses who meshes each, and `convert` puts the bodies together.
"""

#: Within a conversion's output, the folder for the working copy, its index and the tree.
SOURCE_FOLDER = "source"
TREE_NAME = "tree.json.gz"
#: Put into the output's folder beforehand: the GlobalIds that were imported as damage.
DAMAGE_NAME = "damage.json"
