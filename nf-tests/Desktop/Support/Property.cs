using CsCheck;

namespace nanoDisplays.Tests;

/// <summary>Seeded property tests: every run tries the same cases, and CsCheck shrinks the first that fails.</summary>
internal static class Property
{
    internal static void Holds<T>(Gen<T> cases, int count, Action<T> check)
    {
        for (int i = 0; i < count; i++)
        {
            var random = new PCG(1, (ulong)i * 0x9E3779B97F4A7C15);
            string seed = random.ToString();
            try
            {
                check(cases.Generate(random, null, out _));
            }
            catch (Exception)
            {
                cases.Sample(check, seed: seed, iter: 2000, threads: 1);
                throw;
            }
        }
    }
}
