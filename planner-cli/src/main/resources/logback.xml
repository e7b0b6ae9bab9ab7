<configuration>
  <statusListener class="ch.qos.logback.core.status.NopStatusListener"/>

  <!-- Standard output is for results. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <charset>UTF-8</charset>
      <!-- Messages may hold users' text, which must not forge a line or steer a terminal. -->
      <pattern>%d{HH:mm:ss} %-5level %logger{0}: %replace(%msg){'\p{Cc}', '?'}%n%replace(%ex){'[\p{Cc}&amp;&amp;[^\n\t]]', '?'}%nopex</pattern>
    </encoder>
  </appender>

  <logger name="io.itinerant" level="${ITINERANT_LOG:-WARN}"/>

  <!-- On a busy machine the embedded controller reports late heartbeats as errors. The broker sends them again. -->
  <logger name="org.apache.kafka.controller.ReplicationControlManager" level="${ITINERANT_LIBRARY_LOG:-OFF}"/>
  <!-- It also prints a stack trace if its own registration comes a moment too early. That is sent again too. -->
  <logger name="kafka.server.ControllerApis" level="${ITINERANT_LIBRARY_LOG:-OFF}"/>

  <!-- Below this level they print headers and queries, which hold the API's token. -->
  <logger name="org.eclipse.jetty" level="ERROR"/>
  <logger name="io.javalin" level="ERROR"/>

  <!-- Kafka warns of much that is routine, such as a topic that is still being created. -->
  <root level="${ITINERANT_LIBRARY_LOG:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
