"""The application and its main window: menus, commands, files and help."""
