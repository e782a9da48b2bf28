; Installs for the current user alone, so that no administrator is needed. windows.sh runs this.
Target amd64-unicode
ManifestDPIAware true
RequestExecutionLevel user
SetCompressor /SOLID lzma

!include MUI2.nsh
!include FileFunc.nsh

!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\Slitplan"
!define PROJECT_KEY "Software\Classes\Slitplan.Project"

Name "Slitplan"
BrandingText "Slitplan ${VERSION}"
OutFile "${OUTPUT}"
InstallDir "$LOCALAPPDATA\Programs\Slitplan"
InstallDirRegKey HKCU "${UNINSTALL_KEY}" InstallLocation

!define MUI_ICON "${WORK}/icon.ico"
!define MUI_UNICON "${WORK}/icon.ico"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Slitplan.exe"
!insertmacro MUI_PAGE_DIRECTORY
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE German

LangString ProjectType ${LANG_ENGLISH} "Slitplan project"
LangString ProjectType ${LANG_GERMAN} "Slitplan-Projekt"
LangString StillRunning ${LANG_ENGLISH} "Slitplan is still running. Save your work, close it, and try again."
LangString StillRunning ${LANG_GERMAN} "Slitplan läuft noch. Speichern Sie Ihre Arbeit, schließen Sie es und versuchen Sie es erneut."

VIProductVersion "${VERSION}.0"
VIAddVersionKey /LANG=0 ProductName "Slitplan"
VIAddVersionKey /LANG=0 ProductVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileVersion "${VERSION}"
VIAddVersionKey /LANG=0 FileDescription "Slitplan setup"
VIAddVersionKey /LANG=0 LegalCopyright ""

; A running program cannot be opened for writing.
!macro WaitUntilClosed
	${DoWhile} ${FileExists} "$INSTDIR\Slitplan.exe"
		ClearErrors
		FileOpen $0 "$INSTDIR\Slitplan.exe" a
		${IfNot} ${Errors}
			FileClose $0
			${Break}
		${EndIf}
		${IfNot} ${Cmd} `MessageBox MB_RETRYCANCEL|MB_ICONEXCLAMATION "$(StillRunning)" /SD IDCANCEL IDRETRY`
			Abort
		${EndIf}
	${Loop}
!macroend

Section
	!insertmacro WaitUntilClosed
	SetOutPath "$INSTDIR"
	File /r "${FILES}/*"
	WriteUninstaller "$INSTDIR\Uninstall.exe"
	CreateShortcut "$SMPROGRAMS\Slitplan.lnk" "$INSTDIR\Slitplan.exe"

	WriteRegStr HKCU "Software\Classes\.slitplan" "" "Slitplan.Project"
	WriteRegStr HKCU "${PROJECT_KEY}" "" "$(ProjectType)"
	WriteRegStr HKCU "${PROJECT_KEY}\DefaultIcon" "" '"$INSTDIR\Slitplan.exe",0'
	WriteRegStr HKCU "${PROJECT_KEY}\shell\open\command" "" '"$INSTDIR\Slitplan.exe" "%1"'
	${RefreshShellIcons}

	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "Slitplan"
	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
	WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayIcon "$INSTDIR\Slitplan.exe"
	WriteRegStr HKCU "${UNINSTALL_KEY}" InstallLocation "$INSTDIR"
	WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\Uninstall.exe"'
	WriteRegStr HKCU "${UNINSTALL_KEY}" QuietUninstallString '"$INSTDIR\Uninstall.exe" /S'
	WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoModify 1
	WriteRegDWORD HKCU "${UNINSTALL_KEY}" NoRepair 1
SectionEnd

Section Uninstall
	!insertmacro WaitUntilClosed
	!include "${WORK}/uninstall.nsh"
	Delete "$INSTDIR\Uninstall.exe"
	RMDir "$INSTDIR"
	Delete "$SMPROGRAMS\Slitplan.lnk"
	DeleteRegKey HKCU "Software\Classes\.slitplan"
	DeleteRegKey HKCU "${PROJECT_KEY}"
	DeleteRegKey HKCU "${UNINSTALL_KEY}"
	${RefreshShellIcons}
SectionEnd
