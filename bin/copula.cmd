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
"%JAVA%" -XX:+UseSerialGC %COPULA_JAVA_OPTS% "-Dcopula4j.plugins=%APP%\plugins" -jar "%APP%\lib\copula4j-cli.jar" %*
exit /b %ERRORLEVEL%
