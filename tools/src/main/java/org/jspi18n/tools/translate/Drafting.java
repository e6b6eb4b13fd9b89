package org.jspi18n.tools.translate;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jspi18n.tools.exchange.TranslationStore;
import org.jspi18n.tools.exchange.unit.Catalog;
import org.jspi18n.tools.exchange.unit.RefusedException;
import org.jspi18n.tools.exchange.unit.Unit;
import org.jspi18n.tools.text.Place;
import org.jspi18n.tools.translation.SourceRecord;
import org.jspi18n.tools.translation.Wording;

/**
 * Asks for one language's drafts, checks them, and saves them as they come. Only the asking is done
 * on other threads.
 */
final class Drafting {
  /** An answer, or else why there is none. */
  private record Answer(Batch batch, String text, @Nullable IOException failure) {}

  private static final int AT_ONCE = 4;

  /** After so many requests in a row that gave nothing, it is the service that is at fault. */
  private static final int MOST_FAILURES = 8;

  private final Catalog catalog;
  private final ChatService service;
  private final String instructions;
  private final Examples examples;
  private final Consumer<String> out;
  private final Deque<Batch> waiting = new ArrayDeque<>();
  private int failuresInARow;
  private int saved;
  private int left;

  Drafting(
      Catalog catalog,
      ChatService service,
      String instructions,
      Examples examples,
      Consumer<String> out) {
    this.catalog = catalog;
    this.service = service;
    this.instructions = instructions;
    this.examples = examples;
    this.out = out;
  }

  /** Returns how many texts it has left. */
  int run(List<Unit> units) throws IOException, InterruptedException {
    waiting.addAll(Batch.of(units, Map.of()));
    ExecutorService threads = Executors.newFixedThreadPool(AT_ONCE);
    CompletionService<Answer> requests = new ExecutorCompletionService<>(threads);
    try {
      for (int running = 0; running > 0 || !waiting.isEmpty(); ) {
        // One goes first, so that a wrong key or model costs one request.
        for (; running < (saved == 0 ? 1 : AT_ONCE) && !waiting.isEmpty(); running++) {
          ask(waiting.pop(), requests);
        }
        List<Answer> answers = new ArrayList<>();
        for (Future<Answer> done = requests.take(); done != null; done = requests.poll()) {
          answers.add(done.get());
        }
        running -= answers.size();
        save(answers);
        out.accept(
            String.format(
                Locale.ROOT,
                "%s: %,d of %,d saved\n",
                units.get(0).language(),
                saved,
                units.size()));
      }
      return left;
    } catch (ExecutionException bug) {
      throw new IllegalStateException(bug.getCause());
    } finally {
      threads.shutdownNow();
    }
  }

  private void ask(Batch batch, CompletionService<Answer> requests) {
    String system =
        batch.instructions(
            catalog.translations().spoken(batch.units().get(0).item().source()), instructions);
    String question = batch.question(examples.forBatch(batch));
    requests.submit(
        () -> {
          try {
            return new Answer(batch, service.ask(system, question), null);
          } catch (IOException failure) {
            return new Answer(batch, "", failure);
          }
        });
  }

  /** What has been paid for is saved before a failure stops the run. */
  private void save(List<Answer> answers) throws IOException {
    TranslationStore store = new TranslationStore(catalog);
    String stop = null;
    for (Answer answer : answers) {
      IOException failure = answer.failure();
      if (failure != null && !(failure instanceof ChatService.NoAnswerException)) {
        stop = failure.getMessage();
        continue;
      }
      boolean empty = take(answer, store);
      failuresInARow = empty ? failuresInARow + 1 : 0;
      if (failuresInARow >= MOST_FAILURES && stop == null) {
        stop =
            MOST_FAILURES
                + " requests in a row gave no translation"
                + (failure == null ? "" : ". " + failure.getMessage());
      }
    }
    store.rewrite().write();
    if (stop != null) {
      throw new IOException(
          stop
              + (saved == 0 ? "" : "\nWhat is done is saved. Run the command again for the rest."));
    }
  }

  /** Returns whether the answer held no translation at all. */
  private boolean take(Answer answer, TranslationStore store) throws IOException {
    Map<Unit, Map<String, String>> given = answer.batch().sentencesIn(answer.text());
    Map<Unit, String> faults = new LinkedHashMap<>();
    for (Map.Entry<Unit, Map<String, String>> text : given.entrySet()) {
      Unit unit = text.getKey();
      try {
        if (text.getValue().isEmpty()
            || text.getValue().values().stream().anyMatch(service::holdsKey)) {
          throw new RefusedException("is missing from the answer");
        }
        store.put(
            unit.check(text.getValue()),
            Wording.of(unit.item().source()),
            SourceRecord.Author.MACHINE);
        saved++;
      } catch (RefusedException refusal) {
        faults.put(unit, String.valueOf(refusal.getMessage()));
      }
    }
    if (answer.batch().faults().isEmpty()) {
      waiting.addAll(Batch.of(List.copyOf(faults.keySet()), faults));
    } else {
      IOException failure = answer.failure();
      faults.forEach(
          (unit, fault) ->
              leave(
                  unit,
                  failure == null ? "its draft " + fault : String.valueOf(failure.getMessage())));
    }
    return given.values().stream().allMatch(Map::isEmpty);
  }

  private void leave(Unit unit, String reason) {
    left++;
    Place place = catalog.translations().placeOf(unit.item().source().first());
    out.accept(
        "%s: \"%s\" is left in %s: %s\n"
            .formatted(place, unit.id(), unit.language(), reason.replaceAll("\\p{Cc}", " ")));
  }
}
