@echo off
java -XX:MaxRAMPercentage=70 %JAVA_OPTS% -cp "%~dp0lib\*" org.radioshed.internal.cli.Main %*
