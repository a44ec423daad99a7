package pl.tariffworkbench.io.tariff;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import pl.tariffworkbench.analysis.editing.VersionPublisher;
import pl.tariffworkbench.domain.tariff.TariffLibrary;
import pl.tariffworkbench.domain.tariff.TariffVersion;
import pl.tariffworkbench.domain.value.LenientNameMatcher;
import pl.tariffworkbench.domain.value.Message;
import pl.tariffworkbench.io.file.AtomicFileWriter;
import pl.tariffworkbench.io.file.FileFingerprint;
import pl.tariffworkbench.io.file.FileProblem;
import pl.tariffworkbench.io.file.ProductFileType;
import pl.tariffworkbench.io.file.UserFolder;
import pl.tariffworkbench.io.json.DamagedFileHandler;
import pl.tariffworkbench.io.json.JsonReader;

/**
 * Stores the user's own versions, one file each in the folder {@code tariffs}, and adds the shipped and the team's
 * versions to make the library. An unusable file is reported and skipped.
 */
public final class TariffStore {

    private static final String FOLDER = "tariffs";

    /** The prefix of the user's ids. No shipped id has it, in this release or a later one. */
    private static final String OWN_PREFIX = "my-";

    /** Prefixed to the id of a team's version when another version already has that id. */
    private static final String TEAM_PREFIX = "team-";

    private static final int LONGEST_STEM = 40;

    private record Stored(TariffVersion version, Path file, FileFingerprint fingerprint) {}

    private final UserFolder folder;
    private final Consumer<Message> problems;
    private final TariffLibrary shipped = ShippedTariffs.load();
    private final Map<String, Stored> byId = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final TeamTariffFolder team;
    private TeamTariffFolder.Contents shared = TeamTariffFolder.Contents.NONE;

    /** Reads the folder. The listener is told of each file that is left out. */
    public TariffStore(UserFolder folder, Consumer<Message> problems) {
        this.folder = folder;
        this.problems = problems;
        this.team = new TeamTariffFolder(folder, problems);
        reload();
        takeShared(TeamTariffFolder.read(team.path()));
    }

    /** The shipped versions, the user's own, and those of the team that are not the user's own too. */
    public TariffLibrary library() {
        TariffLibrary library = shipped;
        for (Stored stored : byId.values()) {
            library = library.withOwn(stored.version());
        }
        for (TariffVersion version : shared.versions().values()) {
            Optional<TariffVersion> sameId = library.find(version.id());
            if (sameId.isEmpty()) {
                library = library.withOwn(version);
            } else if (!sameId.get().equals(version)) {
                library = library.withOwn(version.withId(TEAM_PREFIX + version.id()));
            }
        }
        return library;
    }

    public TeamTariffFolder team() {
        return team;
    }

    public boolean isOwn(String id) {
        return byId.containsKey(id);
    }

    /** Replaces the team's versions with what its folder holds now. A problem is reported once, not at each reading. */
    public void takeShared(TeamTariffFolder.Contents contents) {
        contents.problems().stream()
                .filter(problem -> !shared.problems().contains(problem))
                .forEach(problems);
        shared = contents;
    }

    /** The team's version that sharing this one would replace: one with its id, or with its operator and first day. */
    public Optional<Map.Entry<Path, TariffVersion>> sharedInPlaceOf(TariffVersion version) {
        return shared.versions().entrySet().stream()
                .filter(other -> other.getValue().id().equalsIgnoreCase(version.id())
                        || VersionPublisher.startTogether(other.getValue(), version))
                .findFirst();
    }

    /** Writes a published version into the team's folder. */
    public void share(TariffVersion version) throws FileProblem {
        Path directory = team.path().orElseThrow();
        Path file = sharedInPlaceOf(version).map(Map.Entry::getKey).orElseGet(() -> freeFileIn(directory, version));
        TariffWriter.write(version, file);
        takeShared(TeamTariffFolder.read(team.path()));
    }

    /** The user's own versions, most recently saved first. */
    public List<TariffVersion> latestFirst() {
        return byId.values().stream()
                .sorted(Comparator.comparingLong(
                                (Stored stored) -> stored.file().toFile().lastModified())
                        .reversed())
                .map(Stored::version)
                .toList();
    }

    /** Reads the folder again, to pick up what another window has saved or deleted. */
    public void reload() {
        byId.clear();
        try {
            ProductFileType.TARIFF.filesIn(ownFolder()).forEach(this::load);
        } catch (FileProblem problem) {
            problems.accept(Message.of("file.leftAlone", ownFolder().toString(), problem.reason()));
        }
    }

    /** An id made from a name, and not used in this store, by a file saved since, or in the other library. */
    public String freeId(String name, TariffLibrary other) {
        String stem = OWN_PREFIX + stemOf(name).replaceFirst("^" + OWN_PREFIX, "");
        return numbered(stem)
                .filter(id -> !byId.containsKey(id)
                        && other.find(id).isEmpty()
                        && !Files.exists(ownFolder().resolve(id + ".json")))
                .findFirst()
                .orElseThrow();
    }

    /** Whether saving or deleting the version would destroy what someone else has written to its file. */
    public boolean isChangedOnDisk(String id) {
        Stored stored = byId.get(id);
        return stored != null && stored.fingerprint().isOutdatedBy(stored.file());
    }

    public void save(TariffVersion version) throws FileProblem {
        if (shipped.find(version.id()).isPresent()) {
            throw new FileProblem(Message.of("library.shippedId", version.id()));
        }
        Stored old = byId.get(version.id());
        Path file = old != null ? old.file() : freeFileIn(ownFolder(), version);
        TariffWriter.write(version, folder.prepare(FOLDER + "/" + file.getFileName()));
        byId.put(version.id(), new Stored(version, file, FileFingerprint.of(file)));
    }

    public void delete(String id) throws FileProblem {
        Stored stored = byId.get(id);
        if (stored != null) {
            AtomicFileWriter.delete(stored.file());
            byId.remove(id);
        }
    }

    private void load(Path file) {
        // Fingerprint first, so that a change during the read counts as someone else's.
        FileFingerprint fingerprint = FileFingerprint.of(file);
        try {
            TariffVersion version = TariffReader.read(JsonReader.read(file));
            boolean ofShipped = shipped.find(version.id()).isPresent();
            if (ofShipped || byId.containsKey(version.id())) {
                Message reason = Message.of(ofShipped ? "library.shippedId" : "library.takenId", version.id());
                problems.accept(Message.of("file.leftAlone", file.toString(), reason));
            } else {
                byId.put(version.id(), new Stored(version, file, fingerprint));
            }
        } catch (FileProblem problem) {
            problems.accept(DamagedFileHandler.setAside(file, problem));
        }
    }

    private Path ownFolder() {
        return folder.path().resolve(FOLDER);
    }

    private static Path freeFileIn(Path directory, TariffVersion version) {
        return numbered(stemOf(version.id()))
                .map(stem -> directory.resolve(stem + ".json"))
                .filter(candidate -> !Files.exists(candidate))
                .findFirst()
                .orElseThrow();
    }

    private static Stream<String> numbered(String stem) {
        return Stream.iterate(1, number -> number + 1).map(number -> number == 1 ? stem : stem + "-" + number);
    }

    /** The name reduced to ASCII letters, digits and dashes, which every shell and file system accepts. */
    private static String stemOf(String name) {
        String plain =
                LenientNameMatcher.withoutAccents(name.toLowerCase(Locale.ROOT)).replaceAll("[^a-z0-9]+", "-");
        String stem = plain.substring(0, Math.min(plain.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
        return stem.isEmpty() ? "tariff" : stem;
    }
}
