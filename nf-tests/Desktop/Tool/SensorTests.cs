using nanoDisplays.Cli.Run.Sensors;

namespace nanoDisplays.Tests;

/// <summary>The sensors of the run command, read as their datasheets say.</summary>
public class SensorTests
{
    public static TheoryData<double, double, double> Weather => new() { { -40, 0, 300 }, { -3.7, 88.5, 950.25 }, { 21.5, 45, 1013.25 }, { 85, 100, 1100 } };

    [Fact]
    public void TheCrcIsTheDatasheetsExample() => Assert.Equal([0xBE, 0xEF, 0x92], Crc.After(0xBE, 0xEF));

    [Theory]
    [MemberData(nameof(Weather))]
    public void AnSht3xAnswersOnceWhenItIsReady(double celsius, double percent, double hectopascals)
    {
        ISensor sensor = Set(new Sht3x(), celsius, percent, hectopascals);
        sensor.Write([0x24, 0x00], 0);
        Assert.Null(sensor.Read(5_000, 1));
        byte[] bytes = sensor.Read(15_000, 1);
        Assert.Equal(celsius, (175.0 * ((bytes[0] << 8) | bytes[1]) / 65535) - 45, 0.01);
        Assert.Equal(percent, 100.0 * ((bytes[3] << 8) | bytes[4]) / 65535, 0.01);
        Assert.Null(sensor.Read(16_000, 1));
    }

    [Theory]
    [MemberData(nameof(Weather))]
    public void AnAht20IsBusyWhileItMeasures(double celsius, double percent, double hectopascals)
    {
        ISensor sensor = Set(new Aht20(), celsius, percent, hectopascals);
        sensor.Write([0xAC, 0x33, 0x00], 0);
        Assert.Equal(0x98, sensor.Read(40_000, 1)[0]);
        byte[] bytes = sensor.Read(80_000, 1);
        Assert.Equal(0x18, bytes[0]);
        Assert.Equal(percent, ((bytes[1] << 12) | (bytes[2] << 4) | (bytes[3] >> 4)) * 100.0 / (1 << 20), 0.01);
        Assert.Equal(celsius, ((((bytes[3] & 15) << 16) | (bytes[4] << 8) | bytes[5]) * 200.0 / (1 << 20)) - 50, 0.01);
    }

    [Theory]
    [MemberData(nameof(Weather))]
    public void ABme280MeasuresOnceWhenForced(double celsius, double percent, double hectopascals)
    {
        ISensor sensor = Set(new Bme280(), celsius, percent, hectopascals);
        byte[] At(int register, long now = 10_000)
        {
            sensor.Write([(byte)register], now);
            return sensor.Read(now, 1);
        }

        int Raw(int register) => (At(register)[0] << 12) | (At(register)[1] << 4) | (At(register)[2] >> 4);
        double Signed(int register) => BitConverter.ToInt16(At(register));
        double Unsigned(int register) => BitConverter.ToUInt16(At(register));
        Assert.Equal((0x60, 0x80), (At(0xD0, 0)[0], At(0xFA, 0)[0]));
        sensor.Write([0xF2, 0x01, 0xF4, 0x25], 0);
        Assert.Equal((0x08, 0x00, 0x24), (At(0xF3, 1000)[0], At(0xF3)[0], At(0xF4)[0]));

        double fine = ((Raw(0xFA) / 16384.0) - (Unsigned(0x88) / 1024)) * Signed(0x8A);
        double scale = (1 + (Signed(0x90) * ((fine / 2) - 64000) / 524288 / 32768)) * Unsigned(0x8E);
        Assert.Equal(celsius, fine / 5120, 0.01);
        Assert.Equal(hectopascals, (1048576 - Raw(0xF7) - (Signed(0x94) * 65536 / 4096)) * 6250 / scale / 100, 0.01);
        Assert.Equal(percent, ((Raw(0xFD) >> 4) - (((At(0xE4)[0] << 4) | (At(0xE5)[0] & 15)) * 64)) * Signed(0xE1) / 65536, 0.01);
    }

    private static ISensor Set(ISensor sensor, params double[] values)
    {
        sensor.Quantities.Zip(values).ToList().ForEach(pair => pair.First.Value = pair.Second);
        return sensor;
    }
}
