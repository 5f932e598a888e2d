@echo off
rem Opens the workbench, on the model files named, or runs the command line.
setlocal
set "app=%~dp0"

rem A package with its own runtime keeps it beside this folder.
set "runtime=%app%..\runtime"
if exist "%runtime%\legal\jdk-release" goto found
set "runtime=%JAVA_HOME%"
call :check && goto found
for /d %%D in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Java\*" "%ProgramFiles%\Microsoft\jdk*") do (
  set "runtime=%%~D"
  call :check && goto found
)
echo trophic: no JDK 25 found: install one, and set JAVA_HOME if it is in an unusual place 1>&2
if "%~1"=="" pause
exit /b 1

:found
if "%~1"=="" goto workbench
if /i "%~x1"==".model" goto workbench
if /i "%~x1"==".ode" goto workbench
"%runtime%\bin\java.exe" "@%app%product\bin\trophic-cli.options" %TROPHIC_JAVA_OPTS% -jar "%app%lib\trophic-cli.jar" %*
exit /b %errorlevel%

:workbench
start "" "%runtime%\bin\javaw.exe" "@%app%lib\trophic-workbench.options" %TROPHIC_JAVA_OPTS% -jar "%app%lib\trophic-workbench.jar" %*
exit /b 0

:check
findstr /r /b "JAVA_VERSION=.25" "%runtime%\release" >nul 2>&1
exit /b %errorlevel%
