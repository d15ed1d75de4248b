; The Windows setup program. packaging/setups.py compiles it, and defines:
;   VERSION, KILOBYTES, ICON, OUTPUT
;   FOLDER     the built application
;   REMOVALS   a file of commands that remove each of its files and folders by name

Unicode true
; NSIS for Windows has only 32-bit setup programs, which install the same files. Wine may run only 64-bit ones.
!if /FileExists "${NSISDIR}\Stubs\lzma_solid-amd64-unicode"
  Target amd64-unicode
!endif
SetCompressor /SOLID lzma
ManifestDPIAware true
RequestExecutionLevel user
AllowSkipFiles off

!include LogicLib.nsh
!include MUI2.nsh
!include WinVer.nsh
!include x64.nsh

!define ENTRY "Software\Microsoft\Windows\CurrentVersion\Uninstall\seatdesk"
!define CLASSES "Software\Classes"
!define FILE_TYPE "seatdesk.project"
!define IS_RUNNING 3
!define UNSUITED 4
!define NOT_WRITTEN 5

Name "seatdesk"
Caption "seatdesk ${VERSION} Setup"
BrandingText "seatdesk ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\seatdesk"
InstallDirRegKey HKCU "${ENTRY}" InstallLocation

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEPAGE_TEXT "This installs seatdesk ${VERSION} for you alone, and needs no administrator.$\n$\nIt \
  replaces any other version. Your projects and settings stay as they are."
!define MUI_FINISHPAGE_TEXT "seatdesk is in the Start menu, and a double click on a project opens it."
!define MUI_FINISHPAGE_RUN "$INSTDIR\seatdesk.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Start seatdesk"
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes seatdesk. Your projects and settings stay as they are."
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Ends with an exit code. Under /S the reason goes to standard error, or else to the caller's console.
!macro Quit code reason
  ${If} ${Silent}
    System::Call "kernel32::GetStdHandle(i -12) p .r0"
    ${If} $0 == 0
      System::Call "kernel32::AttachConsole(i -1)"
      System::Call "kernel32::GetStdHandle(i -12) p .r0"
    ${EndIf}
    FileWrite $0 "${reason}$\r$\n"
  ${EndIf}
  SetErrorLevel ${code}
  Quit
!macroend

!macro Refuse code reason
  MessageBox MB_OK|MB_ICONSTOP "${reason}" /SD IDOK
  !insertmacro Quit ${code} "${reason}"
!macroend

; Windows lets nobody write to a program that is running. Sets $1 if so.
!macro NoteIfRunning program
  ${If} ${FileExists} "${program}"
    ClearErrors
    FileOpen $0 "${program}" a
    ${If} ${Errors}
      StrCpy $1 running
    ${Else}
      FileClose $0
    ${EndIf}
  ${EndIf}
!macroend

; It is never closed for the user, who may be in the middle of a sale.
!macro RequireClosed folder
  ${Do}
    StrCpy $1 ""
    !insertmacro NoteIfRunning "${folder}\seatdesk.exe"
    !insertmacro NoteIfRunning "${folder}\seatdesk-cli.exe"
    ${If} $1 == ""
      ${Break}
    ${EndIf}
    ${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION \
        "seatdesk is running. Save your work and close it, then choose Retry." /SD IDCANCEL IDRETRY`
      !insertmacro Quit ${IS_RUNNING} "seatdesk is running, so nothing was changed. Close it and try again."
    ${EndIf}
  ${Loop}
!macroend

!macro AnnounceFileTypes
  System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)" ; SHCNE_ASSOCCHANGED
!macroend

Function .onInit
  ${IfNot} ${AtLeastWin10}
  ${OrIfNot} ${RunningX64}
    !insertmacro Refuse ${UNSUITED} "seatdesk needs 64-bit Windows 10 or later."
  ${EndIf}
FunctionEnd

Function .onInstFailed
  ${If} ${Silent}
    !insertmacro Quit ${NOT_WRITTEN} "Setup could not write to $INSTDIR. Is the disk full, or the folder protected?"
  ${EndIf}
  SetErrorLevel ${NOT_WRITTEN}
FunctionEnd

Section
  ReadRegStr $2 HKCU "${ENTRY}" InstallLocation
  ${If} $2 == ""
    StrCpy $2 $INSTDIR
  ${EndIf}
  !insertmacro RequireClosed $2
  !insertmacro RequireClosed $INSTDIR

  ; Before the installed version goes, find out that this one can be written.
  CreateDirectory $INSTDIR
  ClearErrors
  GetTempFileName $0 $INSTDIR
  ${If} ${Errors}
    !insertmacro Refuse ${NOT_WRITTEN} "Setup cannot write to $INSTDIR, so nothing was changed."
  ${EndIf}
  Delete $0

  ; Only the installed version knows which files are its own. With _?= it runs in place, so that we can wait for it.
  ${If} ${FileExists} "$2\uninstall-seatdesk.exe"
    DetailPrint "Removing the installed version"
    ClearErrors
    ExecWait '"$2\uninstall-seatdesk.exe" /S _?=$2' $0
    ${If} ${Errors}
    ${OrIf} $0 != 0
      !insertmacro Refuse ${NOT_WRITTEN} "Setup could not remove the version in $2."
    ${EndIf}
    Delete "$2\uninstall-seatdesk.exe"
    RMDir $2
  ${EndIf}

  ; The uninstaller comes first, so that an interrupted installation can be removed too.
  SetOutPath $INSTDIR
  WriteUninstaller "$INSTDIR\uninstall-seatdesk.exe"
  WriteRegStr HKCU "${ENTRY}" DisplayName "seatdesk"
  WriteRegStr HKCU "${ENTRY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${ENTRY}" DisplayIcon "$INSTDIR\seatdesk.exe,0"
  WriteRegStr HKCU "${ENTRY}" InstallLocation $INSTDIR
  WriteRegStr HKCU "${ENTRY}" UninstallString '"$INSTDIR\uninstall-seatdesk.exe"'
  WriteRegStr HKCU "${ENTRY}" QuietUninstallString '"$INSTDIR\uninstall-seatdesk.exe" /S'
  WriteRegDWORD HKCU "${ENTRY}" EstimatedSize ${KILOBYTES}
  WriteRegDWORD HKCU "${ENTRY}" NoModify 1
  WriteRegDWORD HKCU "${ENTRY}" NoRepair 1
  File /r "${FOLDER}\*"

  SetOutPath $DOCUMENTS ; where the shortcut starts, so that no dialog offers the program's folder for a project
  CreateShortcut "$SMPROGRAMS\seatdesk.lnk" "$INSTDIR\seatdesk.exe"
  WriteRegStr HKCU "${CLASSES}\.seatdesk" "" "${FILE_TYPE}"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}" "" "seatdesk project"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\DefaultIcon" "" "$INSTDIR\seatdesk.exe,0"
  WriteRegStr HKCU "${CLASSES}\${FILE_TYPE}\shell\open\command" "" '"$INSTDIR\seatdesk.exe" "%1"'
  !insertmacro AnnounceFileTypes
SectionEnd

Section Uninstall
  !insertmacro RequireClosed $INSTDIR
  !include /CHARSET=UTF8 "${REMOVALS}"
  Delete "$INSTDIR\uninstall-seatdesk.exe"
  RMDir $INSTDIR
  Delete "$SMPROGRAMS\seatdesk.lnk"
  ReadRegStr $0 HKCU "${CLASSES}\.seatdesk" ""
  ${If} $0 == "${FILE_TYPE}"
    DeleteRegValue HKCU "${CLASSES}\.seatdesk" ""
    DeleteRegKey /ifempty HKCU "${CLASSES}\.seatdesk"
  ${EndIf}
  DeleteRegKey HKCU "${CLASSES}\${FILE_TYPE}"
  DeleteRegKey HKCU "${ENTRY}"
  !insertmacro AnnounceFileTypes
SectionEnd
