@dotnet run --project "%~dp0..\tools\Build" -c Release -- pack %*
