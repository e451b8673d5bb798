@echo off
rem Runs ellcert from an unpacked archive. JAVA_HOME picks the JDK, and JAVA_OPTS passes it options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 -XX:FreqInlineSize=50 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=500 %JAVA_OPTS% -jar "%~dp0..\lib\ellcert.jar" %*
if %ERRORLEVEL% equ 9009 (
  echo error: ellcert needs Java 17 or later, on the PATH or in JAVA_HOME 1>&2
  exit /b 2
)
exit /b %ERRORLEVEL%
