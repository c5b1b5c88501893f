@dotnet run --project "%~dp0Build" -c Release -- stm32 %*
