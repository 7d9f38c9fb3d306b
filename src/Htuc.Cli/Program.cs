using System.CommandLine;

return new RootCommand("Hydrothermal unit commitment.").Parse(args).Invoke();
