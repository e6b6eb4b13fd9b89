classes: folder in classes
