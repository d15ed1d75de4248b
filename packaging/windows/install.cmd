@echo off
rem Opens .seatdesk files with the seatdesk.exe in this folder, for the present user.
set "CLASSES=HKCU\Software\Classes"
reg add "%CLASSES%\.seatdesk" /ve /d seatdesk.project /f
reg add "%CLASSES%\seatdesk.project" /ve /d "seatdesk project" /f
reg add "%CLASSES%\seatdesk.project\DefaultIcon" /ve /d "%~dp0seatdesk.exe,0" /f
reg add "%CLASSES%\seatdesk.project\shell\open\command" /ve /d "\"%~dp0seatdesk.exe\" \"%%1\"" /f
