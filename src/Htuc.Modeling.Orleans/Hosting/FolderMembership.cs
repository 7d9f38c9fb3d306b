using System.Globalization;
using System.Net;
using System.Text.Json;
using System.Text.Json.Serialization;
using Orleans.Messaging;

namespace Htuc.Modeling.Orleans.Hosting;

/// <summary>
/// The members of a cluster on one machine, in a file. Orleans's own provider for that case keeps them in the first silo,
/// whose death would end the cluster. Readers and heartbeats take no lock, so that a paused worker holds up nobody.
/// </summary>
internal sealed partial class FolderMembership(string folder) : IMembershipTable, IGatewayListProvider
{
    public TimeSpan MaxStaleness => TimeSpan.FromSeconds(1);

    public bool IsUpdatable => true;

    private string TablePath => Path.Combine(folder, "members.json");

    public static FolderMembership Of(ClusterSettings cluster)
    {
        var data = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify);
        return new(Path.GetFullPath(Path.Combine(cluster.Folder ?? Path.Combine(data, "htuc", "clusters"), cluster.Name)));
    }

    public Task InitializeGatewayListProvider() => Task.CompletedTask;

    public Task InitializeMembershipTable(bool tryInitTableVersion) => Task.FromResult(Directory.CreateDirectory(folder));

    public Task<IList<Uri>> GetGateways() => Task.FromResult<IList<Uri>>(
    [
        .. from member in Read().Members
           where member.Status == SiloStatus.Active
           let silo = SiloAddress.FromParsableString(member.Silo)
           select SiloAddress.New(new IPEndPoint(silo.Endpoint.Address, member.GatewayPort), silo.Generation).ToGatewayUri(),
    ]);

    public Task<MembershipTableData> ReadAll() => Task.FromResult(DataOf(Read(), _ => true));

    public Task<MembershipTableData> ReadRow(SiloAddress key) =>
        Task.FromResult(DataOf(Read(), member => member.Silo == key.ToParsableString()));

    public Task<bool> InsertRow(MembershipEntry entry, TableVersion tableVersion) => Put(entry, tableVersion, isNew: true);

    // Every change to a row raises the table's version, which therefore serves as each row's tag too.
    public Task<bool> UpdateRow(MembershipEntry entry, string etag, TableVersion tableVersion) =>
        Put(entry, tableVersion, isNew: false);

    public Task UpdateIAmAlive(MembershipEntry entry) =>
        File.WriteAllBytesAsync(HeartbeatPath(entry.SiloAddress.ToParsableString()), [1]);

    public Task DeleteMembershipTableEntries(string clusterId) => Remove(_ => true);

    public Task CleanupDefunctSiloEntries(DateTimeOffset beforeDate) =>
        Remove(member => member.Status != SiloStatus.Active && LastAlive(member) < beforeDate);

    private static string TagOf(Table table) => table.Version.ToString(CultureInfo.InvariantCulture);

    private string HeartbeatPath(string silo) => Path.Combine(folder, $"{silo.Replace(':', '_')}.alive");

    private DateTime LastAlive(Member member) =>
        ((DateTime[])[member.Alive, File.GetLastWriteTimeUtc(HeartbeatPath(member.Silo))]).Max();

    private MembershipTableData DataOf(Table table, Func<Member, bool> isWanted) => new(
        [
            .. table.Members.Where(isWanted).Select(member => Tuple.Create(
                new MembershipEntry
                {
                    SiloAddress = SiloAddress.FromParsableString(member.Silo),
                    SiloName = member.Name,
                    HostName = Environment.MachineName,
                    Status = member.Status,
                    ProxyPort = member.GatewayPort,
                    StartTime = member.Started,
                    IAmAliveTime = LastAlive(member),
                    SuspectTimes =
                        [.. member.Votes.Select(vote => Tuple.Create(SiloAddress.FromParsableString(vote.Silo), vote.Time))],
                },
                TagOf(table))),
        ],
        new TableVersion(table.Version, TagOf(table)));

    private Task<bool> Put(MembershipEntry entry, TableVersion version, bool isNew)
    {
        var member = new Member(
            entry.SiloAddress.ToParsableString(), entry.SiloName, entry.Status, entry.ProxyPort, entry.StartTime,
            entry.IAmAliveTime,
            [.. (entry.SuspectTimes ?? []).Select(vote => new Vote(vote.Item1.ToParsableString(), vote.Item2))]);
        return Change(table =>
            TagOf(table) != version.VersionEtag || table.Members.Any(other => other.Silo == member.Silo) == isNew
                ? null
                : new Table(version.Version, [.. table.Members.Where(other => other.Silo != member.Silo), member]));
    }

    private Task<bool> Remove(Func<Member, bool> isGone) => Change(table =>
    {
        var gone = table.Members.Where(isGone).ToList();
        gone.ForEach(member => File.Delete(HeartbeatPath(member.Silo)));
        return gone.Count == 0 ? null : table with { Members = [.. table.Members.Except(gone)] };
    });

    private Table Read()
    {
        if (!File.Exists(TablePath))
        {
            return new(0, []);
        }

        using var stream = new FileStream(TablePath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        try
        {
            return JsonSerializer.Deserialize(stream, TableJson.Default.Table) ?? throw new JsonException();
        }
        catch (JsonException error)
        {
            throw new InvalidDataException($"{TablePath} is damaged. Stop the cluster's workers and delete it.", error);
        }
    }

    private async Task<bool> Change(Func<Table, Table?> change)
    {
        for (var attempt = 0; ; attempt++)
        {
            try
            {
                using var turn = new FileStream(TablePath + ".lock", FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
                if (change(Read()) is not { } changed)
                {
                    return false;
                }

                File.WriteAllBytes(TablePath + ".new", JsonSerializer.SerializeToUtf8Bytes(changed, TableJson.Default.Table));
                File.Move(TablePath + ".new", TablePath, overwrite: true);
                return true;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException && attempt < 100)
            {
                await Task.Delay(20);
            }
        }
    }

    private sealed record Table(int Version, Member[] Members);

    private sealed record Member(
        string Silo, string Name, SiloStatus Status, int GatewayPort, DateTime Started, DateTime Alive, Vote[] Votes);

    private sealed record Vote(string Silo, DateTime Time);

    [JsonSourceGenerationOptions(RespectNullableAnnotations = true, RespectRequiredConstructorParameters = true)]
    [JsonSerializable(typeof(Table))]
    private sealed partial class TableJson : JsonSerializerContext;
}
