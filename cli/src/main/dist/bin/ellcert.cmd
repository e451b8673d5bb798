@echo off
rem Runs ellcert from an unpacked archive. JAVA_HOME picks the JDK, and JAVA_OPTS passes it options such as -Xmx8g.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=75 -XX:FreqInlineSize=50 -XX:MaxInlineLevel=4 -XX:InlineSmallCode=500"
set "OPTIONS=%OPTIONS% -XX:Tier4InvocationThreshold=30000 -XX:Tier4MinInvocationThreshold=3000"
set "OPTIONS=%OPTIONS% -XX:Tier4CompileThreshold=100000 -XX:Tier4BackEdgeThreshold=400000 -XX:Tier3BackEdgeThreshold=7000"
"%JAVA%" %OPTIONS% %JAVA_OPTS% -jar "%~dp0..\lib\ellcert.jar" %*
set "CODE=%ERRORLEVEL%"
if %CODE% equ 0 exit /b 0
rem A JVM that is missing or cannot start gives a code such as 1 or 3, which would pass for one of ellcert's.
"%JAVA%" %OPTIONS% %JAVA_OPTS% --dry-run -jar "%~dp0..\lib\ellcert.jar" <nul >nul 2>&1
if %ERRORLEVEL% equ 0 exit /b %CODE%
echo error: Java cannot start. ellcert needs Java 17 or later on the PATH or in JAVA_HOME, room for its heap, and valid options in JAVA_OPTS, JAVA_TOOL_OPTIONS and JDK_JAVA_OPTIONS. 1>&2
exit /b 2
