@echo off
rem Starts the copula command. In a source tree, run "mvn -Dquick -DskipTests package" first.
rem JAVA_HOME picks the JDK, and COPULA_JAVA_OPTS adds JVM options such as -Xmx4g.
setlocal
set "APP=%~dp0.."
if exist "%APP%\pom.xml" set "APP=%APP%\cli-demo\target\app"
if not exist "%APP%\lib\copula4j-cli.jar" (
  echo copula: not built yet; run "mvn -Dquick -DskipTests package" in the project's folder 1>&2
  exit /b 2
)
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%APP%\lib\copula4j-cli.jar"
rem The first run makes the archive of loaded classes, which halves the start-up time. After a change
rem of the JDK or the JARs it is ignored; delete it to have it made anew.
set "FOLDER=%APP%\lib"
set "ARCHIVE=-Xshare:auto"
if /i "%COPULA_ARCHIVE%"=="off" goto run
if not exist "%FOLDER%\classes.jsa" "%JAVA%" -XX:TieredStopAtLevel=1 -cp "%JAR%" org.copula4j.cli.ClassArchive "%JAR%" "%APP%\plugins" "%FOLDER%\classes.jsa" <nul >nul 2>&1
if exist "%FOLDER%\classes.jsa" for %%F in ("%FOLDER%\classes.jsa") do if %%~zF gtr 0 set "ARCHIVE=-XX:SharedArchiveFile=%%~fF"
:run
rem The fit of a small table ends before the optimising compiler pays: under 64 kB, up to four columns.
set "BRIEF="
if "%~1"=="fit" if /i "%~x2"==".csv" if exist "%~2" for %%F in ("%~2") do if %%~zF lss 65536 (
  set "BRIEF=-XX:TieredStopAtLevel=1 -Dcopula4j.simd=off"
  for /f "usebackq tokens=5 delims=,;|	 " %%C in ("%~2") do set "BRIEF="
)
"%JAVA%" "%ARCHIVE%" "@%~dp0jvm.options" %BRIEF% %COPULA_JAVA_OPTS% "-Dcopula4j.plugins=%APP%\plugins" -jar "%JAR%" %*
exit /b %ERRORLEVEL%
