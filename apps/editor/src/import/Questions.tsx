import { HINT_TOPICS, type ImportQuestion, type LibgdxHints } from "@questloom/project";
import type { ReactNode } from "react";
import { FormRow, Select, TextInput } from "../ui";

interface QuestionsProps {
  questions: readonly ImportQuestion[];
  hints: LibgdxHints;
  onAnswer: (question: ImportQuestion, answer: string) => void;
}

function Question({
  question,
  hints,
  onAnswer,
}: Omit<QuestionsProps, "questions"> & { question: ImportQuestion }): ReactNode {
  const { topic, key, label, options, answer } = question;
  const control = {
    label,
    value: hints[topic]?.[key] ?? answer,
    onChange: (value: string) => onAnswer(question, value),
  };
  return (
    <FormRow label={label}>
      {options ? (
        <Select
          {...control}
          options={Object.fromEntries([["", "None"], ...options.map((option) => [option, option])])}
        />
      ) : (
        <TextInput {...control} />
      )}
    </FormRow>
  );
}

export function Questions({ questions, ...rest }: QuestionsProps): ReactNode {
  return Object.entries(HINT_TOPICS).map(([topic, heading]) => {
    const asked = questions.filter((question) => question.topic === topic);
    const answered = asked.filter(({ answer }) => answer).length;
    return (
      asked.length > 0 && (
        <details key={topic} className="libgdx-part" open={topic === "game" || topic === "mapMusic"}>
          <summary>
            {heading} <span className="muted">{`${answered} of ${asked.length} set`}</span>
          </summary>
          <div className="column">
            {asked.map((question) => (
              <Question key={question.key} question={question} {...rest} />
            ))}
          </div>
        </details>
      )
    );
  });
}
