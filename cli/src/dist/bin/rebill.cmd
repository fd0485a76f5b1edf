@echo off
rem Runs rebill. JAVA_HOME picks the Java, and REBILL_OPTS adds options for it, such as -Xmx256m.
setlocal
set "REBILL_JAVA=java"
if defined JAVA_HOME set "REBILL_JAVA=%JAVA_HOME%\bin\java.exe"
if not defined JAVA_HOME (where /q java || goto nojava)
if defined JAVA_HOME if not exist "%REBILL_JAVA%" goto nojava
"%REBILL_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:Tier4InvocationThreshold=15000 -XX:Tier4MinInvocationThreshold=2500 -XX:Tier4CompileThreshold=30000 -XX:Tier4BackEdgeThreshold=75000 -XX:InlineSmallCode=400 -XX:FreqInlineSize=35 -XX:MaxInlineLevel=5 -XX:+UseSerialGC %REBILL_OPTS% -jar "%~dp0..\lib\rebill.jar" %*
exit /b %ERRORLEVEL%

:nojava
echo rebill: Java was not found. Install Java 17 or later. 1>&2
exit /b 2
