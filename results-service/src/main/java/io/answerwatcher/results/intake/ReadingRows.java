package io.answerwatcher.results.intake;

import io.answerwatcher.schemas.CitedPage;
import io.answerwatcher.schemas.MentionEvent;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mention event as rows of the tables reading, mention and citation. */
final class ReadingRows {
    private ReadingRows() {}

    record ReadingRow(
            UUID answerId,
            String tenantId,
            int revision,
            String watchlistVersion,
            int readerVersion,
            String method,
            List<OptionRow> options,
            boolean promptNamesMine) {}

    record OptionRow(int rank, String name, boolean watched) {}

    record MentionRow(
            UUID answerId,
            String tenantId,
            String brand,
            boolean isMine,
            @Nullable Integer rank,
            int startOffset,
            int endOffset,
            String matchedText,
            String snippet,
            @Nullable String sentiment,
            @Nullable String mentionContext) {}

    record CitationRow(
            UUID answerId,
            String tenantId,
            int position,
            String url,
            String page,
            String domain,
            @Nullable String title,
            String owner,
            @Nullable String brand) {}

    static ReadingRow reading(MentionEvent event) {
        List<OptionRow> options = event.getOptions().stream()
                .map(option -> new OptionRow(option.getRank(), option.getName(), option.getWatched()))
                .toList();
        return new ReadingRow(
                event.getAnswerId(),
                event.getTenantId(),
                event.getRevision(),
                event.getWatchlistVersion(),
                event.getReaderVersion(),
                event.getMethod(),
                options,
                event.getPromptNamesMine());
    }

    static Stream<MentionRow> mentions(MentionEvent event) {
        return event.getMentions().stream()
                .map(mention -> new MentionRow(
                        event.getAnswerId(),
                        event.getTenantId(),
                        mention.getBrand(),
                        mention.getIsMine(),
                        mention.getRank(),
                        mention.getStart(),
                        mention.getEnd(),
                        mention.getMatchedText(),
                        mention.getSnippet(),
                        mention.getSentiment(),
                        mention.getMentionContext()));
    }

    static Stream<CitationRow> citations(MentionEvent event) {
        return IntStream.range(0, event.getCitations().size()).mapToObj(index -> {
            CitedPage cited = event.getCitations().get(index);
            return new CitationRow(
                    event.getAnswerId(),
                    event.getTenantId(),
                    index + 1,
                    cited.getUrl(),
                    cited.getPage(),
                    cited.getDomain(),
                    cited.getTitle(),
                    cited.getOwner(),
                    cited.getBrand());
        });
    }
}
