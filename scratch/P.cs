using Htuc.Modeling; using Htuc.Modeling.IO; using Htuc.Modeling.Analysis; using Htuc.Modeling.Decomposition; using Htuc.Benchmarks; using System.Diagnostics;
var kv = args.Skip(1).Select(a => a.Split('=')).ToDictionary(a => a[0], a => a.Length > 1 ? a[1] : "1");
double? N(string k) => kv.TryGetValue(k, out var v) ? double.Parse(v) : null;
if (args[0] == "small") {
  var opt = System.Text.Json.JsonSerializer.Deserialize<Dictionary<string, Dictionary<string, double>>>(File.ReadAllText("tests/cases/optima.json"));
  foreach (var (c, d) in opt) foreach (var (f, v) in d.Concat(new Dictionary<string,double>{["Dcount"]=d["DF3"],["Scount"]=d["SF1"]})) {
    var m = CaseFile.Read($"tests/cases/{c}.json").ToBuilder().WithFormulation(HpfFormulation.FromName(f.EndsWith("count") ? "count" : f)).Build(); if (f[0] == 'D') m = m.Deterministic();
    var line = $"{c} {f}";
    foreach (var o in new SolveOptions[] { new() { Method = SolveMethod.Extensive }, new() { Method = SolveMethod.Benders }, new() { Method = SolveMethod.Benders, CutGroups = 1, Stabilization = new ProximalBundle() }, new() { AsPrinted = true } }) {
      var r = m.Solve(o with { Gap = 1e-7, TimeLimit = TimeSpan.FromSeconds(5), Threads = 1 });
      line += $" | {r.Elapsed.TotalSeconds:F2} {r.Statistics.Iterations}/{r.Statistics.Nodes}" + (r.Status != SolveStatus.Optimal || !(Math.Abs(r.Objective - v ?? 1) < 0.05) ? $" BAD {r} {string.Join(";", r.Warnings)}" : "") + (r.HasSchedule && ScheduleValidator.Validate(m, r) is [var x, ..] ? $" INVALID {x}" : ""); }
    Console.WriteLine(line); }
  return; }
foreach (var name in args[0].Split('+')) {
var cpu0 = Process.GetCurrentProcess().TotalProcessorTime;
var p = name.Split(',');
var model = p.Length > 1 ? new Variant(int.Parse(p[0]), double.Parse(p[1]), double.Parse(p[2]), p.Length > 3 && p[3] == "1", p.Length > 4 ? int.Parse(p[4]) : 10).Build() : CaseFile.Read(File.Exists(name) ? name : $"tests/cases/south46-{name}.json");
if (kv.TryGetValue("hpf", out var h)) model = model.ToBuilder().WithFormulation(HpfFormulation.FromName(h)).Build();
if (kv.ContainsKey("det")) model = model.Deterministic();
var t = new Techniques(); if (kv.TryGetValue("off", out var off)) foreach (var o in off.Split(',')) t = t.Without(o);
var r = model.Solve(new() { Gap = N("gap"), ImmediateGap = N("igap"), TimeLimit = TimeSpan.FromSeconds(N("tl") ?? 100), Threads = (int?)N("th"), CheckpointPath = kv.GetValueOrDefault("ck"), IterationLimit = (int?)N("it"), CutGroups = (int?)N("groups"), AsPrinted = kv.ContainsKey("printed"), Techniques = t,
  Method = kv.TryGetValue("m", out var mm) ? Enum.Parse<SolveMethod>(mm, true) : SolveMethod.Auto, Stabilization = kv.TryGetValue("stab", out var s) ? Stabilization.FromName(s) : null });
var st = r.Statistics; var pr = Process.GetCurrentProcess();
Console.WriteLine($"{name}: {r} lb {r.LowerBound:F0} imm {r.ImmediateGap:P3} {r.Method} wall {r.Elapsed.TotalSeconds:F1} cpu {(pr.TotalProcessorTime - cpu0).TotalSeconds:F1} it {st.Iterations} nodes {st.Nodes} build {st.BuildTime.TotalSeconds:F1} m {st.MasterTime.TotalSeconds:F1} s {st.SubproblemTime.TotalSeconds:F1} c {st.CutTime.TotalSeconds:F1} {pr.PeakWorkingSet64 >> 20}MB");
if (r.Status == SolveStatus.Failed) Console.WriteLine(string.Join("\n", r.Warnings));
foreach (var v in r.Infeasibilities.Take(5)) Console.WriteLine(v);
if (r.HasSchedule) foreach (var v in ScheduleValidator.Validate(model, r).Take(5)) Console.WriteLine("INVALID " + v);
if (kv.TryGetValue("out", out var outp)) ResultFile.Write(r, outp);
}
