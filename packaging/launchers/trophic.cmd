@echo off
rem Opens the workbench, on the model files named, or runs the command line.
setlocal
set "app=%~dp0"

rem A package with its own runtime keeps it beside this folder.
set "runtime=%app%..\runtime"
if exist "%runtime%\legal\jdk-release" goto found
set "runtime=%JAVA_HOME%"
call :check && goto found
for %%R in ("%ProgramFiles%" "%LOCALAPPDATA%\Programs") do (
  for %%V in ("Eclipse Adoptium" Java Microsoft Zulu "Amazon Corretto" BellSoft Semeru OpenJDK) do (
    call :search "%%~R\%%~V" && goto found
  )
)
call :search "%USERPROFILE%\.jdks" && goto found
for /d %%D in ("%USERPROFILE%\scoop\apps\*jdk*") do call :search "%%~D" && goto found
for /f "delims=" %%J in ('where java.exe 2^>nul') do (
  set "runtime=%%~dpJ.."
  call :check && goto found
)
echo trophic: no JDK 25 found: install one, and set JAVA_HOME if it is in an unusual place 1>&2
if "%~1"=="" pause
exit /b 1

:found
rem Windows cannot delete a file that is open, so the next start empties this folder.
set "scratch=%TEMP%\trophic-temporary"
if not exist "%scratch%" mkdir "%scratch%"
set temporary="-Djava.io.tmpdir=%scratch%" "-Dtrophic.temporary=%scratch%"
if "%~1"=="" goto workbench
if /i "%~x1"==".model" goto workbench
if /i "%~x1"==".ode" goto workbench
"%runtime%\bin\java.exe" "@%app%product\bin\trophic-cli.options" %temporary% %TROPHIC_JAVA_OPTS% -jar "%app%lib\trophic-cli.jar" %*
exit /b %errorlevel%

:workbench
start "" "%runtime%\bin\javaw.exe" "@%app%lib\trophic-workbench.options" %temporary% %TROPHIC_JAVA_OPTS% -jar "%app%lib\trophic-workbench.jar" %*
exit /b 0

:search
for /d %%H in ("%~1\*") do (
  set "runtime=%%~H"
  call :check && exit /b 0
)
exit /b 1

:check
findstr /r /b "JAVA_VERSION=.25" "%runtime%\release" >nul 2>&1
exit /b %errorlevel%
