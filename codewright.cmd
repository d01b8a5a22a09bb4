@echo off
rem Runs Codewright. In a clone, it first builds the jar if that is missing.
rem CODEWRIGHT_OPTS holds options for the JVM, such as -Xmx8g; JAVA_HOME picks the JVM.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JAR=%~dp0codewright.jar"
if not exist "%~dp0pom.xml" goto run
set "JAR=%~dp0target\codewright.jar"
if exist "%JAR%" goto run
call mvn -B -q -Dquick -f "%~dp0pom.xml" package 1>&2
if errorlevel 1 exit /b 2
:run
"%JAVA%" -Xss16m -XX:+UseParallelGC -Xlog:disable -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %CODEWRIGHT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
