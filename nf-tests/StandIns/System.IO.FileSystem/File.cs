namespace System.IO
{
    // As on a board with no drive. The tool runs a simulated one in its place.
    public static class File
    {
        public static bool Exists(string path) => false;

        public static byte[] ReadAllBytes(string path) => throw NoDrive();

        public static string ReadAllText(string path) => throw NoDrive();

        public static void WriteAllBytes(string path, byte[] bytes) => throw NoDrive();

        public static void WriteAllText(string path, string contents) => throw NoDrive();

        public static void Delete(string path) => throw NoDrive();

        public static void Move(string sourceFileName, string destFileName) => throw NoDrive();

        internal static IOException NoDrive() => new IOException("There is no drive.");
    }

    public static class Directory
    {
        public static bool Exists(string path) => false;

        public static void CreateDirectory(string path) => throw File.NoDrive();
    }
}
