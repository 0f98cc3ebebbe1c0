package mixplan.job;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import mixplan.text.Language;

/** What the service and a worker tell each other, one line of JSON each. Results travel as files. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
@JsonSubTypes({
    @JsonSubTypes.Type(Message.Solve.class),
    @JsonSubTypes.Type(Message.Hurry.class),
    @JsonSubTypes.Type(Message.Take.class),
    @JsonSubTypes.Type(Message.Ready.class),
    @JsonSubTypes.Type(Message.Drafted.class),
    @JsonSubTypes.Type(Message.Read.class),
    @JsonSubTypes.Type(Message.Stepped.class),
    @JsonSubTypes.Type(Message.Previewed.class),
    @JsonSubTypes.Type(Message.Broke.class)
})
sealed interface Message {
    /** Starts each of a worker's lines, which sets them apart from whatever native code prints. */
    String PREFIX = "@mixplan ";

    /** To the worker: solve this input into this folder. */
    record Solve(String input, String folder, double maxSeconds) implements Message {}

    /** To the worker: jobs are waiting, so cut the warm-up short. */
    record Hurry() implements Message {}

    /** To the worker: end the search with the plan in hand, or with the first that there is. */
    record Take() implements Message {}

    /** The worker has warmed up, or has written its job's outcome, and can take a job. */
    record Ready() implements Message {}

    /** The workbook has been read. */
    record Read(double timeLimit, Language language) implements Message {}

    /** The job has come to another step. */
    record Stepped(Job.Step step) implements Message {}

    /** The job has a plan in hand, told in a file of this name in its folder, which the service takes away. */
    record Drafted(String file) implements Message {}

    /** The same for a what-if, in more detail. */
    record Previewed(String file) implements Message {}

    /** The worker could write no outcome, and is ending. */
    record Broke(Outcome outcome) implements Message {}

    /** Stands for the end of the worker's output; it is never sent. */
    record Gone() implements Message {}
}
